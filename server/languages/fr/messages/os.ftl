os-not-found = ce fichier ou ce dossier n'existe pas
os-permission-denied = l'accès est refusé
os-is-folder = c'est un dossier
os-not-folder = un élément de ce chemin n'est pas un dossier
os-exists = le fichier existe déjà
os-full = il ne reste plus d'espace libre
os-read-only = le disque est en lecture seule
os-read-only-file = le fichier est en lecture seule
os-in-use = un autre programme l'a ouvert ; fermez-le dans ce programme, puis réessayez
os-invalid-name = Windows refuse ce nom ; il est peut-être trop long, ou contient un des signes * ? " : < > |
os-too-many-links = trop de liens symboliques mènent à ce fichier
os-cannot-create = aucun fichier ne peut être créé dans son dossier : { $cause }

os-lost-owner = il vous appartient désormais, et non plus à l'utilisateur { $user }
os-lost-group = il n'appartient plus au groupe { $group }, dont vous n'êtes pas membre
os-lost-attribute = son attribut étendu { $name } n'a pas pu être conservé
os-lost-access-list = sa liste de contrôle d'accès n'a pas pu être conservée
os-lost-hard-links = ses autres liens physiques gardent l'ancien contenu
