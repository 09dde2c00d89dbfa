## $name is a file.

select-inputs-missing = nothing is done, since not all the files could be found
select-over-input = { $name } is one of the files that are read, and would lose its other records; choose another name
select-table-as-records = { $name } is a name for records; give the table a name that ends in .csv
select-written =
    { $count ->
        [one] Wrote 1 record to { $name }.
       *[other] Wrote { $count } records to { $name }.
    }
# $cause names the first.
select-unread =
    { $count ->
        [one] 1 record could not be read whole, so the result may be wrong for it: { $cause }
       *[other] { $count } records could not be read whole, so the result may be wrong for them; the first is { $cause }
    }
