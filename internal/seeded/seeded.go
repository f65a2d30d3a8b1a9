// Package seeded makes a package's property tests repeat from run to run.
package seeded

import (
	"flag"
	"os"
	"testing"
)

// Main runs the tests with a fixed seed, unless RAPID_SEED or -rapid.seed gives another.
func Main(m *testing.M) {
	if os.Getenv("RAPID_SEED") == "" {
		_ = flag.Set("rapid.seed", "1") // any number is valid
	}
	m.Run()
}
