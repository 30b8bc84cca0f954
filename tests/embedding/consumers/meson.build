# A user's project, with a copy of examples/first.c beside it.
project('consumer', 'c')

executable('shared', 'first.c', dependencies: dependency('hashfam', version: '>=1.0'))
executable('static', 'first.c', dependencies: dependency('hashfam', static: true))
