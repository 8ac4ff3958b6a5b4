"""The server and its pages. As a package, the folder shares one server and one browser."""
