% Give each transmitter a channel: as few channels as possible first, and then the least noise.
% Input: transmitter(T), channels(K), near(T, U), noise(T, Channel, Noise).
{ on(T, 1..K) } = 1 :- transmitter(T), channels(K).
:- near(T, U), on(T, C), on(U, C).
:~ on(_, C). [1@2, C]
:~ on(T, C), noise(T, C, N). [N@1, T]
#show on/2.
