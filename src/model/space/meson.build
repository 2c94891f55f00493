model_sources += files('angles.c', 'frames.c', 'lift.c', 'tube.c')
