package mapping_test

import (
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/input/mapping"
)

func TestALineThatGoesByLabelsIsTurnedToPlaces(t *testing.T) {
	const binds, nintendo, gameCube = "a:b0,b:b1,x:b2,y:b3,leftx:a0,", "SDL_GAMECONTROLLER_USE_BUTTON_LABELS", "SDL_GAMECONTROLLER_USE_GAMECUBE_LABELS"
	for hint, want := range map[string]string{
		"!" + nintendo + ":=1": binds + "hint:!" + nintendo + ":=1,",
		nintendo + ":=1":       "b:b0,a:b1,y:b2,x:b3,leftx:a0,hint:!" + nintendo + ":=1,",
		nintendo + ":=0":       "b:b0,a:b1,y:b2,x:b3,leftx:a0,hint:!" + nintendo + ":=0,",
		"!" + gameCube + ":=1": binds + "hint:!" + gameCube + ":=1,",
		gameCube + ":=1":       "a:b0,x:b1,b:b2,y:b3,leftx:a0,hint:!" + gameCube + ":=1,",
		"OTHER:=1":             binds + "hint:OTHER:=1,",
	} {
		line := tiny + binds + "hint:" + hint + ","
		parsed := mustParse(t, line)
		found, _ := mustLoad(t, line).Find(parsed.GUID)
		for _, m := range []mapping.Mapping{found, parsed.ByPlace(), parsed.ByPlace().ByPlace()} {
			if m.String() != tiny+want {
				t.Errorf("%s gives %s", hint, m)
			}
		}
		if parsed.String() != line {
			t.Errorf("the original became %s", parsed)
		}
	}
}

func TestAPairOfLinesIsOneLayoutUnlessItsButtonsDiffer(t *testing.T) {
	const byLabel, byPlace = "hint:SDL_GAMECONTROLLER_USE_BUTTON_LABELS:=1,", "hint:!SDL_GAMECONTROLLER_USE_BUTTON_LABELS:=1,"
	for _, c := range []struct{ labelled, placed, south string }{
		{"a:b0,b:b1,", "a:b1,b:b0,", "a:b1"},
		{"a:b0,b:b1,", "a:b2,b:b3,", "a:b0"},
	} {
		first, second := tiny+c.labelled+byLabel+"\n", tiny+c.placed+byPlace+"\n"
		for _, text := range []string{first + second, second + first} {
			if m, _ := mustLoad(t, text).Find(mustGUID(t, tinyGUID)); !strings.Contains(m.String(), ","+c.south+",") {
				t.Errorf("%sgives %s", text, m)
			}
		}
	}
}

func TestABadFieldCostsALenientParseOnlyItself(t *testing.T) {
	m, bad, err := mapping.ParseLenient(tiny + "a:b0,y:b003000000790000001600000011010000,Another Pad,leftx:a0,")
	if err != nil || len(bad) != 2 || !strings.Contains(bad[1].Error(), "Another Pad") || m.String() != tiny+"a:b0,leftx:a0," {
		t.Errorf("got %s, with bad fields %v and error %v", m, bad, err)
	}
	if _, _, err := mapping.ParseLenient("nonsense,Pad,a:b0"); err == nil {
		t.Error("a line with no GUID is taken")
	}
}
