#en Reports name the pack by this.
#ru Так пакет называется в отчётах.
format: 1
name: DOCUMENT
