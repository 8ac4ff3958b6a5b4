format: 1
name: Office standard 1
origin:
  en: Its one figure was made up for the example.
  ru: Единственное число в нём условное и служит примером.
