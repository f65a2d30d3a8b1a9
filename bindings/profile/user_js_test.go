package profile_test

import (
	"syscall/js"
	"testing"

	"github.com/ohashi-go/ohashi/bindings/profile"
)

func defineLocalStorage(descriptor string) {
	js.Global().Call("eval", `Object.defineProperty(globalThis, "localStorage", {configurable: true, `+descriptor+`})`)
}

func TestABrowserKeepsProfilesInLocalStorage(t *testing.T) {
	defineLocalStorage(`value: {
		items: new Map(),
		get length() { return this.items.size },
		key(i) { return [...this.items.keys()][i] },
		getItem(key) { return this.items.get(key) ?? null },
		setItem(key, text) { if (this.full) throw new Error("quota"); this.items.set(key, text) },
	}`)
	store := profile.Open("game")
	check(t, store.Save("p", jumpOn(t, "J")))
	check(t, profile.Open("game2").Save("q", jumpOn(t, "K")))
	names, err := store.Names()
	check(t, err)
	same(t, names, []string{"p"})

	js.Global().Get("localStorage").Set("full", true)
	mentions(t, store.Save("p", jumpOn(t, "K")), "quota")
	same(t, loads(t, store, "p", "J"), nil)

	defineLocalStorage(`get() { throw new Error("blocked") }`)
	mentions(t, loads(t, store, "p", "Space Pad.South"), "blocked")
}
