package textfile_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

func TestPrintableDisarmsControlsAndKeepsWriting(t *testing.T) {
	for text, want := range map[string]string{
		"箸\u3000Pad® \"2\", ../x": "箸\u3000Pad® \"2\", ../x",
		"a\nb\tc\rd\u2028e":       "a b c d e",
		"\x1b[2J\u009b\x00\x7f":   "\uFFFD[2J\uFFFD\uFFFD\uFFFD",
		"\u202Edap":               "\uFFFDdap",
		"Caf\xe9":                 "Caf\uFFFD",
	} {
		if got := textfile.Printable(text); got != want {
			t.Errorf("Printable(%q) = %q, want %q", text, got, want)
		}
	}
}
