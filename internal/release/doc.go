// Package release holds the tests of the project as a whole: which package may
// import which, what a game links, and that the manual's examples work.
package release
