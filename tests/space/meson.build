unit_tests += {'space': [[io_dep, render_dep], ['edits', 'picture', 'tube']]}
window_tests += ['space/window']
