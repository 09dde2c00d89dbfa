## Renaming a heading

rename-not-here = Rename works on a value of a record's heading (its 2-- field).
rename-empty = A heading cannot be empty.
# $reasons is one or more of the messages below, joined by rename-reasons.
rename-left =
    { $count ->
        [one] Rename left { $count } link unchanged: { $reasons }.
       *[other] Rename left { $count } links unchanged: { $reasons }.
    }
rename-reasons = { $earlier }; { $next }

## How many links were left for one reason. Select on $count if the words must agree with it.
## $place is rename-place.

rename-other-name = { $count } with a name that differs from the heading ({ $place })
rename-other-kind = { $count } for another kind of entity ({ $place })
rename-other-script = { $count } in another script ({ $place })
rename-other-system = { $count } to another system, named in $2 ({ $place })
rename-ambiguous = { $count } that may mean a duplicate, another record with the same identifier or heading ({ $place })
rename-other-form = { $count } with the name in another language or form ({ $place })
rename-copy = { $count } in a copy of this file ({ $place })
rename-place =
    { $count ->
        [one] { $file }, line { $line }
       *[other] the first in { $file }, line { $line }
    }
rename-new-subfield = Rename changes one subfield, and cannot add ${ $code }. Type the new subfield into the heading, then fix the stale links. For a dollar sign, write {"{"}dollar{"}"}.
