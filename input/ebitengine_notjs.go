//go:build !js

package input

// endCanceledTouches has work to do only in a browser.
func endCanceledTouches() (stop func()) { return func() {} }
