% A bicycle has one frame and one kind of gears, and any extras that the weight allows.
1 { frame(steel; aluminium; carbon) } 1.
1 { gears(none; hub; chain) } 1.
{ extra(rack; basket; lights; stand; bell; fenders; seat; motor) }.
:- extra(seat), not extra(rack).
:- extra(rack), frame(carbon).
:- extra(motor), not gears(hub).
grams(rack,700; basket,900; lights,200; stand,300; bell,50; fenders,500; seat,3000; motor,6000).
:- #sum { G,E : extra(E), grams(E,G) } > 7000.
#show frame/1. #show gears/1. #show extra/1.
