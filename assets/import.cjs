// The command's chunks run as plain scripts, which have no import(). Node loads this file itself, so it has one.
module.exports = (url) => import(url);
