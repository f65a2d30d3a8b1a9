package textfile_test

import (
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

func TestNearestSuggestsOnlyWhatIsNear(t *testing.T) {
	names := []string{"A", "Up", "Space", "Pad.North", "Pad.South", "F1", "F2"}
	for word, want := range map[string]string{
		"Spcae": "Space", "SPACE": "Space", "spce": "Space", "Spacce": "Space", "pu": "Up",
		"Pad.Suoth": "Pad.South", "F0": "F1",
		"": "", "?": "", "Banana": "", strings.Repeat("Space", 1<<16): "",
	} {
		if got := textfile.Nearest(word, names); got != want {
			t.Errorf("Nearest(%.20q) = %q, want %q", word, got, want)
		}
	}
}
