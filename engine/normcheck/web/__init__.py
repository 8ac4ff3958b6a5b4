"""The reviewer's desk in a browser, and the HTTP API. The server keeps nothing between requests."""
