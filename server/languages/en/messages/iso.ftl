## What is wrong with a record in ISO 2709. Where $count is a number of bytes it may be 1.

iso-cut-off = the record is cut off after { $count } of its { $whole } bytes
iso-no-terminator = these { $count } bytes do not end with a record terminator (0x1D)
iso-no-directory = the record has no label and directory that end with a field terminator (0x1E)
iso-label-not-ascii = the record label holds bytes that are not ASCII
# $stated is what the label has, such as 00123.
iso-wrong-length = the label gives the record length as "{ $stated }", but it is { $count } bytes
# $stated is what the label has, and $real a number such as 157.
iso-wrong-base = the label gives the base address as "{ $stated }", but data starts at { $real }
# $count is 12.
iso-uneven-directory = the directory does not divide into entries of { $count } characters
# $number counts from 1, and $entry is like 215001200345.
iso-bad-entry = directory entry { $number } ("{ $entry }") does not describe a field
iso-data-not-covered = the directory leaves out some of the data, or lists it twice
iso-record-too-long = the record is { $count } bytes long, but ISO 2709 can count only { $most }
iso-field-too-long = field { $tag } is { $count } bytes long, but ISO 2709 can count only { $most }
iso-label-length = the record label has { $count } bytes; it needs { $needed }
iso-counts-characters = the record's lengths count characters, not bytes, as after a change to UTF-8
# $stated is the length that the directory gives.
iso-field-length = field { $tag } has { $count } bytes instead of { $stated }
# $fields is a list of the message above.
iso-fields-altered = text may be lost or mixed up, since the directory gives other lengths ({ $fields }); compare those fields with their source
iso-isis = this is a CDS/ISIS export, which has line breaks inside its records, # for terminators and ^ for delimiters

## $cause is one of the messages above.

iso-isis-and-damage = this is a CDS/ISIS export, which has line breaks inside its records, # for terminators and ^ for delimiters, and { $cause }
iso-recoverable = { $cause }; convert --recover reads it
iso-recoverable-editor = { $cause }; it can be recovered
