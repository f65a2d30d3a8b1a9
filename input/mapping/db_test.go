package mapping_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/input/mapping"
)

func mustGUID(t *testing.T, text string) mapping.GUID {
	t.Helper()
	g, err := mapping.ParseGUID(text)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func mustLoad(t *testing.T, text string) *mapping.DB {
	t.Helper()
	var db mapping.DB
	if warnings, err := db.Load("pads.txt", strings.NewReader(text)); warnings != nil || err != nil {
		t.Fatalf("warnings %v, error %v", warnings, err)
	}
	return &db
}

// checkFinds takes an empty name to mean that there is no match.
func checkFinds(t *testing.T, db *mapping.DB, guid, name string) {
	t.Helper()
	if m, ok := db.Find(mustGUID(t, guid)); m.Name != name || ok != (name != "") {
		t.Errorf("%s finds %q, %v, want %q", guid, m.Name, ok, name)
	}
}

func TestFindPrefersTheClosestMatchAndThenTheLastLine(t *testing.T) {
	db := mustLoad(t, `
03000000341200000100000001000000,Replaced,
03000000341200000100000001000000,Plain,
03000000341200000100000001000000,Field,crc:b2a1,
03001111341200000100000001000000,Checked,
03000000341200000100000002000000,Newer,
05000000576972656c65737320436f00,Named,
58626f78205769000000000000000000,Only a name,
xinput,XInput,`)
	for guid, name := range map[string]string{
		"03000000341200000100000001000000": "Plain",
		"0300a1b2341200000100000001000000": "Field",
		"03002222341200000100000001000000": "Checked",
		"03002222341200000100000009000000": "Newer",
		"03000000341200000200000001000000": "",
		"05002222576972656c65737320436f00": "Named",
		"05000000576972656c65737320446f00": "",
		"58620000205769000000000000000000": "",
		"030000005e0400008e02000000007801": "XInput",
		"78696e70757401000000000000000000": "", // Ebitengine's XInput pads order their axes differently
	} {
		checkFinds(t, db, guid, name)
	}
	if db.Len() != 7 {
		t.Errorf("Len = %d, want 7", db.Len())
	}
}

func TestAnEmptyOrNilDBFindsNothing(t *testing.T) {
	checkFinds(t, nil, tinyGUID, "")
	checkFinds(t, &mapping.DB{}, tinyGUID, "")
}

func TestEditingAMappingLeavesTheDBAlone(t *testing.T) {
	var db mapping.DB
	added := mustParse(t, tiny+"a:b0,")
	db.Add(added)
	found, _ := db.Find(added.GUID)
	added.Binds[0].Output, found.Binds[0].Output = mapping.X, mapping.Y
	if m, _ := db.Find(added.GUID); m.String() != tiny+"a:b0," {
		t.Errorf("the DB now holds %s", m)
	}
}

func TestLinesForOtherPlatformsAndFalseHintsAreSkipped(t *testing.T) {
	for field, loads := range map[string]bool{
		"platform:Linux":    runtime.GOOS == "linux",
		"Platform:WINDOWS":  runtime.GOOS == "windows",
		"platform:Mac OS X": runtime.GOOS == "darwin",
		"platform:":         true,
		"hint:NAME:=1":      true,
		"hint:!NAME:=1":     false,
		"hint:NAME:=0":      false,
		"hint:NAME":         false,
		"hint:!NAME":        true,
	} {
		if got := mustLoad(t, tiny+field).Len() == 1; got != loads {
			t.Errorf("%s: loaded is %v, want %v", field, got, loads)
		}
	}
}

func TestBadLinesCostOnlyThemselvesAndBoundedWarnings(t *testing.T) {
	var db mapping.DB
	text := "\uFEFF# Pads\r\n\r\n" + strings.Repeat("nonsense\r\n", 250) + tinyGUID + ",Caf\xe9,a:b0"
	warnings, err := db.Load("pads.txt", strings.NewReader(text))
	if err != nil || len(warnings) != 101 {
		t.Fatalf("%d warnings, error %v", len(warnings), err)
	}
	first, last := warnings[0].Error(), warnings[100].Error()
	if !strings.HasPrefix(first, "pads.txt:3: ") || last != "pads.txt: 150 more bad lines" {
		t.Errorf("warnings run from %q to %q", first, last)
	}
	checkFinds(t, &db, tinyGUID, "Café")
}

func TestALimitIsNamedAndNothingIsAdded(t *testing.T) {
	for want, size := range map[string]int{
		"pads.txt: larger than the limit of 16 MiB":           16 << 20,
		"pads.txt: line 2 is longer than the limit of 64 KiB": 65 << 10,
	} {
		var db mapping.DB
		_, err := db.Load("pads.txt", strings.NewReader(tiny+"\n"+strings.Repeat("#", size)))
		if err == nil || err.Error() != want || db.Len() != 0 {
			t.Errorf("error %v with %d mappings, want %q", err, db.Len(), want)
		}
	}
}

func TestTheVariableWinsOverTheFileAndLoadsWithoutIt(t *testing.T) {
	const other = "03000000341200000200000001000000"
	path := filepath.Join(t.TempDir(), "pads.txt")
	t.Setenv("SDL_GAMECONTROLLERCONFIG_FILE", path)
	t.Setenv("SDL_GAMECONTROLLERCONFIG", tinyGUID+",Variable,\nnonsense")

	var db mapping.DB
	if _, err := db.LoadEnv(); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("with no file: error %v", err)
	}
	checkFinds(t, &db, tinyGUID, "Variable")

	if err := os.WriteFile(path, []byte(tiny+"\n"+other+",File,"), 0o600); err != nil {
		t.Fatal(err)
	}
	warnings, err := db.LoadEnv()
	if err != nil || len(warnings) != 1 || !strings.HasPrefix(warnings[0].Error(), "SDL_GAMECONTROLLERCONFIG:2: ") {
		t.Errorf("warnings %v, error %v", warnings, err)
	}
	checkFinds(t, &db, tinyGUID, "Variable")
	checkFinds(t, &db, other, "File")
}

func TestTheDefaultLineIsForDevicesWithNoOther(t *testing.T) {
	db := mustLoad(t, tinyGUID+",Own,\nDefault,Any,a:b0,\nxinput,XInput,")
	checkFinds(t, db, tinyGUID, "Own")
	checkFinds(t, db, "03000000341200000100000009000000", "Own")
	checkFinds(t, db, "030000005e0400008e02000000007801", "XInput")
	checkFinds(t, db, "00000000000000000000000000000000", "Any")
	if m, _ := db.Find(mapping.NewGUID(1, 2, 3)); m.String() != "default,Any,a:b0," {
		t.Errorf("the line is written as %s", m)
	}
}

func TestFindExactMakesNoGuess(t *testing.T) {
	db := mustLoad(t, `
03000000341200000100000001000000,Plain,
03001111341200000100000001000000,Checked,
03001111341200000200000001000000,Only checked,
xinput,XInput,
default,Any,`)
	for guid, name := range map[string]string{
		"03000000341200000100000001000000": "Plain",
		"03001111341200000100000001000000": "Checked",
		"03002222341200000100000001000000": "Plain",
		"03000000341200000200000001000000": "Only checked",
		"03002222341200000200000001000000": "",
		"03000000341200000100000002000000": "",
		"030000005e0400008e02000000007801": "",
	} {
		if m, ok := db.FindExact(mustGUID(t, guid)); m.Name != name || ok != (name != "") {
			t.Errorf("%s finds %q, %v, want %q", guid, m.Name, ok, name)
		}
	}
}
