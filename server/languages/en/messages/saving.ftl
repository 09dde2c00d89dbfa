## Writing edited records back to their export, with convert --like or from an editor.
## $name is the export, and $number counts its records from 1.

saving-export-from-stdin = --like needs a file, and cannot take the export from standard input
saving-not-an-export = { $name } is text or empty, not an export; name the format to write with --to
# $shape is like: PMB's XML. $format is like marcxml, and $extension like xml.
saving-read-only = this form ({ $shape }) is read but never written; first make a file that can be changed, with convert --to { $format } and a name that ends in .{ $extension }
saving-read-only-editor = this form ({ $shape }) is read but never written; save or export its records under a new name that ends in .{ $extension } ({ $format })
saving-too-damaged = { $name } is too damaged to take these records; write them to a new file with --to
saving-record-too-long = record { $number } is longer than { $mebibytes } MiB
saving-still-unread =
    { $count ->
        [one] the file still has { $count } record that could not be read
       *[other] the file still has { $count } records that could not be read
    }
saving-still-damaged =
    { $count ->
        [one] the file still has { $count } record that only --recover reads
       *[other] the file still has { $count } records that only --recover reads
    }
# $flags is like: --encoding iso5426
saving-read-with = the file is now to be read with { $flags }

## What would happen; the user is asked whether to go ahead.

saving-changed-on-disk = { $name } has changed on disk since it was read, and those changes would be lost
saving-loses-comments = the comments would be left out, since only text can hold them
saving-loses-all = all records would be removed from the file
saving-loses-isis = the CDS/ISIS export would become standard ISO 2709
saving-loses-envelope = the XML would become a plain collection, without what stands round its records, such as an SRU or OAI-PMH answer
saving-loses-unread = the part of the file that could not be read would be lost
saving-loses-between = a comment or other text between two records would be lost
saving-loses-xml-comment = an XML comment in record { $number } would be lost
saving-loses-instruction = a processing instruction in record { $number } would be lost
# $attribute and $key are in quotes.
saving-loses-attribute = the attribute { $attribute } in record { $number } would be lost
saving-loses-key = the key { $key } in record { $number } would be lost
# Two of the messages above.
saving-loses-both = { $first }, and { $second }
saving-becomes-utf8 = the file would become UTF-8
saving-unsafe-in-set = the records would not be read back safely in the file's character set, so the whole file would become UTF-8
# $set is like ISO 5426, and $character is in quotes.
saving-set-lacks = { $set } has no { $character }, which record { $number } needs, so the whole file would become UTF-8

## Text files that fmt or check --fix rewrites. $name is the file, and $set is like windows-1252.

saving-not-plain-text = { $name }: this is not plain text; use `convert --to text`
saving-no-longer-mrk = MarcEdit will not read { $name } now; `convert --to mrk` gives its notation back
saving-was-utf16 = { $name } was UTF-16, and is now UTF-8
saving-keeps-set = { $name } keeps its character set, { $set }
saving-set-unwritable = { $set } cannot be written; make the file UTF-8 with `convert --to text`, and fix that
saving-set-cannot-hold = { $set } cannot hold the record at line { $line } once it is changed; make the file UTF-8 with `convert --to text`, and work on that

## The guards of the writer. $name is a file.

saving-changed-meanwhile = nothing was written, since another program has changed { $name } in the meantime; try again when it has finished
saving-not-read-back = nothing was written to { $name }, since the result would not be read back as the same records
saving-not-taken-back = { $name } has been changed, and could not be put back ({ $cause })
saving-removed = { $count ->
        [one] { $count } record of the export is not in the new file
       *[other] { $count } records of the export are not in the new file
    }: removed, or given another 001
saving-replaces-unread = { $count ->
        [one] record { $number } of the export cannot be read, and would be replaced by the record with its 001
       *[other] { $count } records of the export cannot be read, the first being record { $number }, and would be replaced by the records with their 001s
    }; if the export was read with --encoding or --recover, give that here too
saving-replaces-unread-editor = { $count ->
        [one] record { $number } of the export cannot be read, and would be replaced by the record with its 001
       *[other] { $count } records of the export cannot be read, the first being record { $number }, and would be replaced by the records with their 001s
    }
saving-still-damaged-editor = the file still has { $count ->
        [one] { $count } damaged record
       *[other] { $count } damaged records
    }
saving-form-unread = { $count ->
        [one] 1 record cannot be read whole, and keeps its Unicode form
       *[other] { $count } records cannot be read whole, and keep their Unicode form
    }: { $cause }
saving-form-legacy = { $name }: { $count ->
        [one] 1 record is not stored in Unicode, and is left as it is
       *[other] { $count } records are not stored in Unicode, and are left as they are
    }; convert the file first
