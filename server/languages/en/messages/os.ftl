## Why the operating system refuses a file. The file's name, or what was tried, stands before each.

os-not-found = there is no such file or folder
os-permission-denied = permission is denied
os-is-folder = this is a folder
os-not-folder = a part of this path is not a folder
os-exists = the file exists already
os-full = there is no space left
os-read-only = the disk is read-only
os-read-only-file = the file is marked read-only
os-in-use = another program has it open; close it there, and try again
os-invalid-name = Windows allows no such name; it may be too long, or hold one of * ? " : < > |
os-too-many-links = too many symbolic links lead to this file
# $cause is one of the messages above.
os-cannot-create = no file can be made in its folder: { $cause }

## What a file has lost by being replaced. "it" is the file, whose name stands before each.
## $user and $group are numbers such as 1001.

os-lost-owner = it now belongs to you, and no longer to user { $user }
os-lost-group = it no longer belongs to group { $group }, which you are not in
os-lost-attribute = its extended attribute { $name } could not be kept
os-lost-access-list = its access control list could not be kept
os-lost-hard-links = its other hard links keep the old content
