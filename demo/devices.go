package main

import (
	"log"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
	"github.com/ohashi-go/ohashi/input/sdl"
)

func backends(useSDL bool) []input.Backend {
	list := []input.Backend{&input.Ebitengine{}}
	if !useSDL {
		return list
	}
	backend, err := sdl.Open(nil)
	if err != nil {
		log.Printf("%v; going on with Ebitengine's gamepads", err)
		return list
	}
	return append([]input.Backend{backend}, list...)
}

// mappings returns the lines that a player or a launcher has put into SDL's
// environment variables. A bad one is no reason not to play.
func mappings() *mapping.DB {
	var db mapping.DB
	warnings, err := db.LoadEnv()
	if err != nil {
		log.Print(err)
	}
	for _, warning := range warnings {
		log.Print(warning)
	}
	return &db
}
