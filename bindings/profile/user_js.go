package profile

import (
	"fmt"
	"io/fs"
	"strings"
	"syscall/js"
)

func userStorage(game string) Storage { return localStorage(game + "/controls/") }

// localStorage keeps each file under a key with this prefix. Setting a key is atomic.
type localStorage string

// withLocalStorage turns what the browser throws into an error: storage may be
// full, or blocked for the page.
func withLocalStorage(use func(storage js.Value)) (err error) {
	defer func() {
		if thrown := recover(); thrown != nil {
			err = fmt.Errorf("the browser's localStorage cannot be used: %v", thrown)
		}
	}()
	// A getter that throws would pass through Value.Get and end the program.
	use(js.Global().Get("Reflect").Call("get", js.Global(), "localStorage"))
	return nil
}

func (prefix localStorage) Read(file string) ([]byte, error) {
	var item js.Value
	if err := withLocalStorage(func(s js.Value) { item = s.Call("getItem", string(prefix)+file) }); err != nil {
		return nil, err
	}
	if item.IsNull() {
		return nil, fs.ErrNotExist
	}
	return []byte(item.String()), nil
}

func (prefix localStorage) Write(file string, data []byte) error {
	return withLocalStorage(func(s js.Value) { s.Call("setItem", string(prefix)+file, string(data)) })
}

func (prefix localStorage) List() (files []string, err error) {
	err = withLocalStorage(func(s js.Value) {
		for i := range s.Get("length").Int() {
			if file, ok := strings.CutPrefix(s.Call("key", i).String(), string(prefix)); ok {
				files = append(files, file)
			}
		}
	})
	return files, err
}
