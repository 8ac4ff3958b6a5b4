format: 1
name: Office standard 1
