package input_test

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"

	"github.com/ohashi-go/ohashi/input"
)

// systemPads is a backend whose pads are not made up, as far as the hub knows.
type systemPads struct {
	waiting []input.Info
	claims  bool
}

func (s *systemPads) Close() error { return nil }

func (s *systemPads) Poll(port *input.Port) {
	if s.claims {
		port.ClaimGamepads()
	}
	for _, info := range s.waiting {
		if feed, err := input.NewFeed(info, nil); err == nil {
			_ = port.Connect(feed) // one that is refused shows as missing
		}
	}
	s.waiting = nil
}

var (
	realDualSense = input.Info{Name: "Real DualSense", Vendor: 0x054c, Product: 0x0ce6, Standard: true}
	steamsPad     = input.Info{Name: "Microsoft X-Box 360 pad 1", Vendor: 0x28de, Product: 0x11ff, Standard: true}
	unlistedWheel = input.Info{Name: "Wheel", Vendor: 0x046d, Product: 0xc24f, Axes: 3}
)

// underSteam sets Steam's variables, and returns what writes its file.
func underSteam(t *testing.T) (write func(text string)) {
	if runtime.GOOS == "darwin" || runtime.GOOS == "js" {
		t.Skip("these are the pads of Linux")
	}
	path := filepath.Join(t.TempDir(), "info")
	t.Setenv("SDL_GAMECONTROLLER_IGNORE_DEVICES", "0x054c/0x0ce6,0x28de/0x11ff")
	t.Setenv("SteamVirtualGamepadInfo", path)
	if runtime.GOOS == "linux" {
		t.Setenv("SDL_GAMECONTROLLER_ALLOW_STEAM_VIRTUAL_GAMEPAD", "1")
	} else { // under Wine that variable switches the list off
		t.Setenv("SDL_GAMECONTROLLER_IGNORE_DEVICES", "0x054c/0x0ce6")
	}
	return func(text string) {
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func TestUnderSteamEachPadShowsOnceAsItself(t *testing.T) {
	underSteam(t)("[slot 0]\nname=Other\n[slot 1]\nname=My DualSense\nVID=0x054c\nPID=0x0ce6\ntype=ps5\n")
	for name, c := range map[string]struct {
		ignoreSteam, claims bool
		want                []string
	}{
		"by default":        {want: []string{"My DualSense", "Wheel", "Real DualSense (replayed)"}},
		"switched off":      {ignoreSteam: true, want: []string{"Real DualSense", steamsPad.Name, "Wheel", "Real DualSense (replayed)"}},
		"where SDL filters": {claims: true, want: []string{"Real DualSense", "My DualSense", "Wheel", "Real DualSense (replayed)"}},
	} {
		replayed := realDualSense
		replayed.Name, replayed.Virtual = "Real DualSense (replayed)", true
		pads := &systemPads{[]input.Info{realDualSense, steamsPad, unlistedWheel, replayed}, c.claims}
		hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{pads}, IgnoreSteam: c.ignoreSteam})
		hub.Update()
		var got []string
		for _, d := range hub.Devices() {
			got = append(got, d.Info().Name)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestVirtualPadsThatNameNoSlotTakeTheSpareOnes(t *testing.T) {
	underSteam(t)("[slot 3]\nname=Last\n[slot 1]\nname=Named\n[slot 0]\nname=First\n")
	renamed := steamsPad
	renamed.Name = "Steam Virtual Gamepad"
	pads := &systemPads{waiting: []input.Info{renamed, renamed, renamed, steamsPad}}
	hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{pads}})
	hub.Update()
	for i, want := range []string{"First", "Last", renamed.Name, "Named"} {
		if got := hub.Devices()[i].Info().Name; got != want {
			t.Errorf("pad %d is %q, want %q", i, got, want)
		}
	}
}

func TestAVirtualPadFollowsSteamsFile(t *testing.T) {
	write := underSteam(t)
	hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{&systemPads{waiting: []input.Info{steamsPad}}}})
	hub.Update()
	pad := hub.Devices()[0]
	guid := pad.Info().GUID
	for _, c := range []struct {
		file, name, model string
		family            input.Family
	}{
		{"[slot 1]\nname=Fight Stick\nVID=0x0f0d\nPID=0x0084\ntype=ps4\n", "Fight Stick", "0f0d:0084", input.FamilyPlayStation},
		{"[slot 1]\nname=Pro\nVID=0x057e\nPID=0x2069\ntype=unheard-of\n", "Pro", "057e:2069", input.FamilyNintendo},
		{"[slot 0]\nname=Moved\n", steamsPad.Name, "28de:11ff", input.FamilyXbox},
	} {
		revision := hub.Revision()
		write(c.file)
		for range 3 * hub.TPS() {
			hub.Update()
		}
		got := pad.Info()
		if got.Name != c.name || got.Model().String() != c.model || got.Family != c.family || got.GUID != guid {
			t.Errorf("got %+v, want %+v", got, c)
		}
		if !pad.Attached() || hub.Revision() == revision {
			t.Errorf("attached: %t; the revision is still %d", pad.Attached(), revision)
		}
	}
}
