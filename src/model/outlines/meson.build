model_sources += files('chain.c', 'clearance.c', 'offset-view.c', 'offset.c', 'outline.c', 'scraps.c', 'stations.c', 'stitch.c')
