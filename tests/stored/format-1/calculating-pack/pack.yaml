format: 1
name: Office calculations
