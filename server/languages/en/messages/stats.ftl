stats-total =
    { $count ->
        [one] 1 record
       *[other] { $count } records
    }
stats-values =
    { $count ->
        [0] No value
        [one] 1 value
       *[other] { $count } different values
    }

## The titles of columns.

stats-place = place
stats-records = records
stats-count = count
stats-name = name
stats-commonest = commonest codes
stats-value = value
stats-meaning = meaning
