### What the command check says besides the findings themselves. Flags and commands stay as they are.

# $habit: the sentence check-habit or check-sampled-habit. Quote the name of the action as the editor shows it.
check-how-to-accept = { $habit } If it is, choose "Accept as our practice" in an editor, or make an overlay with `unimarc-lsp profile` and pass it with --schema.

# $message: the finding
check-habit = { $share }% of the records in { $file } have the same finding, which looks like local practice: { $message }.

check-habit-in-text = { $share }% of the records in this text have the same finding, which looks like local practice: { $message }.

check-sampled-habit = about { $share }% of the records in { $file } have the same finding, which looks like local practice: { $message }.

check-sampled-habit-in-text = about { $share }% of the records in this text have the same finding, which looks like local practice: { $message }.

check-cannot-read-again = { $file }: cannot be read again

check-no-temporary-file = cannot write a temporary file

# Stands before the related place in another record: "note: the same heading".
check-note = note

# Where a finding is in a file that has no lines. $record: its number in the file
check-address-with-identifier = { $path }: record { $record } (001 { $id })

check-address = { $path }: record { $record }

# Follows a finding, in brackets. $address: file.unimarc:12:5
check-see = see { $address }

# The severities, before a finding and in a summary.
check-error = error

check-warning = warning

check-info = info

check-hint = hint

# The heads of the columns of a summary; the last shows the first finding of its kind.
check-column-count = count

check-column-severity = severity

check-column-rule = rule

check-column-tag = tag

check-column-first = first

# $findings: some of the next four, with commas between them
check-closing = Checked { $record_count ->
        [one] { $record_count } record
       *[other] { $record_count } records
    } in { $file_count ->
        [one] { $file_count } file
       *[other] { $file_count } files
    }: { $findings }.

check-errors = { $count ->
        [one] { $count } error
       *[other] { $count } errors
    }

check-warnings = { $count ->
        [one] { $count } warning
       *[other] { $count } warnings
    }

check-infos = { $count ->
        [one] { $count } info
       *[other] { $count } infos
    }

check-hints = { $count ->
        [one] { $count } hint
       *[other] { $count } hints
    }

check-koha = Koha seems to have made { $count ->
        [one] { $count } record
       *[other] { $count } records
    } with findings; --profile koha accepts its practice

check-fix-needs-file = { $file }: --fix needs a file that it can rewrite

check-fix-needs-settings = { $file }: nothing is fixed, since a setting or an overlay could not be read, and your own practice might be taken for a fault

check-only-checked = { $file } is not fixed, since it is an export in a folder; name the file itself to have it fixed


check-fixed = Fixed { $count ->
        [one] { $count } finding
       *[other] { $count } findings
    } in { $file }.

check-would-fix = Would fix { $count ->
        [one] { $count } finding
       *[other] { $count } findings
    } in { $file }.

check-unsafe-left = --unsafe-fixes would fix { $count ->
        [one] { $count } finding
       *[other] { $count } findings
    } in { $file }; see them first with --diff --unsafe-fixes.

check-more-unsafe-left = --unsafe-fixes would fix { $count ->
        [one] { $count } more finding
       *[other] { $count } more findings
    } in { $file }; see them first with --diff --unsafe-fixes.
# $cause names the first record and what is wrong with it, here and below.
check-unread-left = { $count ->
        [one] { $count } record is left as it is, since it cannot be read whole
       *[other] { $count } records are left as they are, since they cannot be read whole; the first
    }: { $cause }
