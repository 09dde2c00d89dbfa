## A tar archive, whose name stands before each message. The names of its files are in quotes.

archive-damaged = the tar archive is cut off or damaged
archive-without-records = this tar archive has no file of records that can be read; unpack it to see what it holds
archive-mixed = in this tar archive, { $other } has another format or character set than { $first }; unpack it, and use its files
# $count is 2 or more.
archive-joined = the { $count } files of this archive are read as one, and their lines and records are counted through: { $names }
archive-skipped = files of this archive in which no records were found are skipped ({ $count }): { $names }
