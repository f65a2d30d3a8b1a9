//go:build !js

package screen

// liveRegion is nothing outside a browser.
type liveRegion struct{}

func newLiveRegion() liveRegion { return liveRegion{} }

func (liveRegion) exists() bool { return false }

func (liveRegion) setLanguage(string) {}

func (liveRegion) show([]string) {}
