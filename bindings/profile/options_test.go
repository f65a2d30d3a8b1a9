package profile_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/bindings"
)

func TestASettingWithChoicesIsReadAndWrittenAsAWord(t *testing.T) {
	words := 0
	for _, s := range bindings.Settings() {
		for i, word := range s.Choices() {
			words++
			table, warnings := read(t, fmt.Sprintf("%s%v = %s", options, s, strings.ToUpper(word)), bindings.Table{})
			same(t, warnings, nil)
			same(t, table.Setting(s), float64(i))
			same(t, strings.Contains(profileText(t, table), fmt.Sprintf("%v = %q", s, word)), float64(i) != s.Info().Default)

			_, warnings = read(t, fmt.Sprintf("%s%v = '%sx'", options, s, word), bindings.Table{})
			mentions(t, warnings, "p:2: ", "did you mean "+word)
		}
	}
	same(t, words > 0, true)
}

func TestAChoiceIsReadAsAPlayerTypesIt(t *testing.T) {
	for _, text := range []string{`"ｗｏｒｌｄ"`, `"World."`, `world`} {
		table, warnings := read(t, options+"gyro_space = "+text, bindings.Table{})
		same(t, warnings, nil)
		same(t, table.Setting(bindings.GyroSpace), 1.0)
	}
	_, warnings := read(t, options+"gyro_space = 1", bindings.Table{})
	mentions(t, warnings, `want one of ["player", "world", "local"], not 1`)
}
