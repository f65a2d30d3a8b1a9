package main

var Compare = compare
