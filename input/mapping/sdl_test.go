package mapping_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/input/mapping"
	"github.com/ohashi-go/ohashi/internal/rig"
)

const (
	communityLines = 2258
	sdlFullScale   = 32767
	axisTolerance  = 0.002
)

// sdlState is a raw state and what libSDL2 made of it.
type sdlState struct {
	Axes     []float64
	Buttons  string
	Hats     []uint8
	WantAxes [6]float64 `json:"want_axes"`
	WantDown []string   `json:"want_down"`
}

func readShared(t *testing.T, rel string) []byte {
	t.Helper()
	data, err := os.ReadFile(rig.Shared(t, rel))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestEveryCommunityLineAgreesWithSDL(t *testing.T) {
	lines := strings.Split(string(readShared(t, "sdl/gamecontrollerdb.txt")), "\n")
	unzipped, err := gzip.NewReader(bytes.NewReader(readShared(t, "sdl/vectors.jsonl.gz")))
	if err != nil {
		t.Fatal(err)
	}

	checked := 0
	for vectors := json.NewDecoder(unzipped); vectors.More(); checked++ {
		var vector struct {
			Line   int
			States []sdlState
		}
		if err := vectors.Decode(&vector); err != nil || len(vector.States) == 0 {
			t.Fatalf("vector %d has %d states: %v", checked, len(vector.States), err)
		}
		m := mustParse(t, lines[vector.Line-1])
		checkRoundTrip(t, m)
		for _, state := range vector.States {
			state.check(t, vector.Line, &m)
		}
	}
	if checked != communityLines {
		t.Errorf("checked %d lines, want %d", checked, communityLines)
	}
}

func (s sdlState) check(t *testing.T, line int, m *mapping.Mapping) {
	t.Helper()
	raw := mapping.Raw{Hats: s.Hats}
	for _, value := range s.Axes {
		raw.Axes = append(raw.Axes, value/sdlFullScale)
	}
	for _, digit := range s.Buttons {
		raw.Buttons = append(raw.Buttons, digit == '1')
	}
	var pad mapping.Pad
	m.Apply(&raw, &pad)

	for o := range mapping.RightTrigger + 1 {
		var want, tolerance float64
		switch {
		case mapping.Misc2 <= o && o <= mapping.Misc6:
			continue // newer than the SDL that answered
		case o >= mapping.LeftX:
			want, tolerance = s.WantAxes[o-mapping.LeftX]/sdlFullScale, axisTolerance
		case slices.Contains(s.WantDown, o.String()):
			want = 1
		}
		if math.Abs(pad.Value(o)-want) > tolerance {
			t.Errorf("line %d: %s = %v, SDL says %v, for %+v", line, o, pad.Value(o), want, raw)
		}
	}
}

func TestTheCommunityDatabaseLoadsWithoutWarnings(t *testing.T) {
	db := mustLoad(t, string(readShared(t, "sdl/gamecontrollerdb.txt")))
	if _, ok := db.Find(mapping.NewGUID(0x054c, 0x05c4, 0)); !ok {
		t.Errorf("no DualShock 4 among %d mappings", db.Len())
	}
}
