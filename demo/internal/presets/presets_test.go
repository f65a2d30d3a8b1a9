package presets_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/internal/presets"
)

func TestEachPresetChangesSomethingAndHasNoConflict(t *testing.T) {
	for name, table := range map[string]bindings.Table{"left": presets.LeftHanded, "one": presets.OneHand, "classic": presets.Classic} {
		if conflicts := table.Conflicts(); len(conflicts) > 0 || len(table.Changes().Lists) == 0 {
			t.Errorf("%s changes nothing, or has conflicts: %v", name, conflicts)
		}
	}
}
