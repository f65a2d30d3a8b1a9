package main

var Check = check
