// Package conformance holds the tests that every backend must pass, and those
// that play with devices on a real kernel.
//
// To put a backend through them, implement bench and hardware for it, and call
// conform: virtual_test.go is the shortest example.
package conformance
