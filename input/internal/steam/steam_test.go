package steam

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

var (
	dualSense = Pad{"DualSense", IDs{0x054c, 0x0ce6}, 0x8111}
	wheel     = Pad{"Wheel", IDs{0x046d, 0xc24f}, 0x0111}
	virtual   = Pad{"Microsoft X-Box 360 pad 1", virtualPad, 1}
	real360   = Pad{"Microsoft X-Box 360 pad 1", xbox360, 0x0114}
	macPad    = Pad{"GamePad-2", xbox360, 0}
	nameless  = Pad{Name: "Xbox Controller"}
)

func rules(t *testing.T, ignore, except, allow, file string) *Rules {
	t.Setenv("SDL_GAMECONTROLLER_IGNORE_DEVICES", ignore)
	t.Setenv("SDL_GAMECONTROLLER_IGNORE_DEVICES_EXCEPT", except)
	t.Setenv("SDL_GAMECONTROLLER_ALLOW_STEAM_VIRTUAL_GAMEPAD", allow)
	t.Setenv("SteamVirtualGamepadInfo", file)
	return FromEnvironment()
}

func write(t *testing.T, path, text string) string {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestWhichPadsAreHidden(t *testing.T) {
	const all = "0x054c/0x0ce6,0x045e/0x028e,0x28de/0x11ff"
	for _, c := range []struct {
		system, ignore, except, allow string
		hidden                        []Pad
	}{
		{"linux", "0x054c/0x0ce6", "", "", []Pad{dualSense}},
		{"linux", all, "", "1", []Pad{dualSense, real360, macPad}},
		{"linux", all, "", "", []Pad{dualSense, virtual, real360, macPad}},
		{"linux", "", "", "False", []Pad{virtual}},
		{"linux", "0x046d/0xc24f", "0x046d/0xc24f", "true", []Pad{dualSense, real360, macPad}},
		{"darwin", all, "", "1", []Pad{dualSense, virtual, real360}},
		{"wine", all, "0xffff/0xffff", "1", nil},
		{"wine", "0x054c/0x0ce6", "", "", []Pad{dualSense}},
	} {
		r := rules(t, c.ignore, c.except, c.allow, "")
		r.system, r.wine = c.system, c.system == "wine"
		for _, p := range []Pad{dualSense, wheel, virtual, real360, macPad, nameless} {
			if got := r.Hides(p); got != slices.Contains(c.hidden, p) {
				t.Errorf("%+v: %v is hidden: %t", c, p, got)
			}
		}
	}
}

func TestWhatCannotBeReadHidesNothing(t *testing.T) {
	dir := t.TempDir()
	for _, except := range []string{"", "054c/0ce6", "0x054c", "@", "@" + dir, "@" + filepath.Join(dir, "missing")} {
		if r := rules(t, "", except, "1", ""); r != nil {
			t.Errorf("%q gives %+v", except, r)
		}
	}
}

func TestAListIsNumbersInPairs(t *testing.T) {
	file := write(t, filepath.Join(t.TempDir(), "list"), "\uFEFF# pads\r\n0x054c/0x0ce6\r\n0x45e 0x28e\r\n")
	for _, value := range []string{"0x054c/0x0ce6,0x045e/0x028e", " 0x54C:0xCE6; 0x1045e/0x0000028e, 0x1234", "@" + file} {
		if got := readList(value); !slices.Equal(got, []IDs{dualSense.IDs, xbox360}) {
			t.Errorf("%q gives %x", value, got)
		}
	}
}

func TestAVirtualPadsNameGivesItsSlot(t *testing.T) {
	for _, c := range []struct {
		system string
		pad    Pad
		want   int
	}{
		{"linux", virtual, 1}, {"linux", Pad{"Microsoft X-Box 360 pad 12 ", virtualPad, 1}, 12},
		{"linux", Pad{"Steam Virtual Gamepad", virtualPad, 1}, NoSlot}, {"linux", real360, NoSlot},
		{"darwin", macPad, 1}, {"darwin", real360, NoSlot}, {"darwin", Pad{"GamePad-0", xbox360, 0}, NoSlot},
	} {
		if got := (&Rules{system: c.system}).Slot(c.pad); got != c.want {
			t.Errorf("%+v: got %d", c, got)
		}
	}
}

const twoSlots = `name=before any slot
[slot 1]
name=Pad = of one
VID=0x054c
PID=0x0ce6
type=PS5
handle=0x1234
[slot 1]
name=again
[slot 99999999999999999999]
name=too far
[slot 3]
VID=1406
PID=pro
`

func TestTheFileSaysWhatIsBehindEachSlot(t *testing.T) {
	want := map[int]Real{1: {"Pad = of one", dualSense.IDs, "ps5"}, 3: {IDs: IDs{Vendor: 0x057e}}}
	if got := parseSlots(twoSlots); !maps.Equal(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestTheFileIsFollowed(t *testing.T) {
	path := filepath.Join(t.TempDir(), "info")
	r := rules(t, "", "", "", path)
	want := func(name string) {
		t.Helper()
		r.Refresh()
		if pad, _ := r.Behind(1); pad.Name != name {
			t.Errorf("slot 1 has %+v", pad)
		}
	}
	want("")
	write(t, path, twoSlots)
	want("Pad = of one")
	write(t, path, "") // as while Steam writes it
	want("Pad = of one")
	write(t, path, "[slot 1]\r\nname=Another\r\n")
	want("Another")
}
