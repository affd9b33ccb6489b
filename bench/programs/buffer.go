// The same work as buffer.edison, through an unbuffered channel.
package main

import "fmt"

const items = 10000

func round() int {
	slot := make(chan int)
	go func() {
		for item := 1; item <= items; item++ {
			slot <- item
		}
	}()
	total := 0
	for taken := 0; taken < items; taken++ {
		total = (total + <-slot) % 9973
	}
	return total
}

func main() {
	var rounds int
	fmt.Scan(&rounds)
	sum := 0
	for ; rounds > 0; rounds-- {
		sum = (sum + round()) % 10007
	}
	fmt.Println(sum)
}
