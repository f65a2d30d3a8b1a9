package screen_test

import (
	"errors"
	"testing"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/input"
)

// disk counts its writes, and can be full.
type disk struct {
	profile.Storage
	full   bool
	writes int
}

func (d *disk) Write(file string, data []byte) error {
	if d.writes++; d.full {
		return errors.New("the disk is full")
	}
	return d.Storage.Write(file, data)
}

func wantSaved(r *rig, store *profile.Store, name string) {
	r.Helper()
	if table, _ := store.Load(name, defaults()); !table.Changed(jump, input.Keyboard) {
		r.Fatalf("%s does not have the change", name)
	}
}

func TestChangesAreSavedUnderThePlayersNameWithoutClosing(t *testing.T) {
	store := profile.NewStore(profile.Memory())
	r := newRig(t, &screen.Options{Store: store, Profile: func(*donburi.Entry) string { return "left hand" }})
	r.open()
	r.keys(enter, keyJ)
	r.tick(40)
	wantSaved(r, store, "left hand")
}

func TestNothingIsWrittenForLookingOrWhileASliderMoves(t *testing.T) {
	d := &disk{Storage: profile.Memory()}
	r := newRig(t, &screen.Options{Store: profile.NewStore(d)})
	r.open()
	r.keys(escape)
	r.open()
	r.keys(nextPage)
	r.keyboard.Set(right, 1)
	if r.tick(200); d.writes != 0 {
		t.Fatalf("%d writes", d.writes)
	}
	if r.Close(); d.writes == 0 {
		t.Error("closing did not save")
	}
}

func TestAFailedSaveIsShownAndTriedAgain(t *testing.T) {
	d := &disk{Storage: profile.Memory(), full: true}
	store := profile.NewStore(d)
	r := newRig(t, &screen.Options{Store: store})
	r.open()
	r.keys(enter, keyJ)
	r.tick(40)
	r.wantText("the disk is full")
	r.click("OK")
	r.keys(down)
	r.wantText("Not saved:")

	r.keys(escape)
	if r.click("Close anyway"); r.IsOpen() {
		t.Fatal("it did not close")
	}
	r.open()
	r.wantText("Your changes could not be saved")
	d.full = false
	r.click("Try again")
	wantSaved(r, store, "player1")
}

func TestWarningsFromLoadingAreShownOnce(t *testing.T) {
	storage := profile.Memory()
	if err := storage.Write("player1.toml", []byte("[play.jump]\nkeyboard = ['Spcae']\n")); err != nil {
		t.Fatal(err)
	}
	store := profile.NewStore(storage)
	r := newRig(t, &screen.Options{Store: store})
	*r.table(), _ = store.Load("player1", defaults())
	r.open()
	r.wantText("Spcae")
	r.keys(enter, escape)
	if r.open(); r.HasDialog() {
		t.Error("they were shown again")
	}
}
