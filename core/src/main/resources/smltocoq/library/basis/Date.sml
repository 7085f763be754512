(* Dates of the Gregorian calendar. Days and seconds are counted from the start of 1970. *)
structure Date =
struct
  datatype weekday = Mon | Tue | Wed | Thu | Fri | Sat | Sun
  datatype month = Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct | Nov | Dec

  exception Date

  (* What a clock on the wall shows, in seconds, and the zone's offset. A date that was read off
     the local clock also has the time that it stands for, and whether that is summer time. *)
  abstype date = Reading of int * Time.time option * (int * bool) option with
  local
    val months = [Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec]
    val monthNames =
      ["January", "February", "March", "April", "May", "June", "July", "August", "September",
       "October", "November", "December"]
    val weekdays = [Sun, Mon, Tue, Wed, Thu, Fri, Sat]
    val weekdayNames =
      ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"]

    fun position wanted items = Option.map #1 (List.findi (fn (_, x) => wanted x) items)
    fun short name = implode (List.take (explode name, 3))

    (* Months count from 0. A year that starts in March has its leap day at the end. *)
    fun daysTo (year, month, day) =
      let val y = year + (month - 2) div 12
      in 365 * y + y div 4 - y div 100 + y div 400 + (153 * ((month - 2) mod 12) + 2) div 5
         + day - 719469
      end

    fun secondsTo (days, hour, minute, second) = ((days * 24 + hour) * 60 + minute) * 60 + second
    fun seconds time = LargeInt.toInt (Time.toMicroseconds time div 1000000)
    fun timeAt count = Time.fromSeconds (LargeInt.fromInt count)

    fun clock (Reading (count, _, _)) = count
    fun days date = clock date div 86400

    fun yearOf date =
      let val guess = 1970 + days date * 400 div 146097
      in
        if days date < daysTo (guess, 0, 1) then guess - 1
        else if days date < daysTo (guess + 1, 0, 1) then guess
        else guess + 1
      end

    fun monthOf date =
      let val sinceMarch = days date - daysTo (yearOf date, 2, 1)
      in if sinceMarch >= 0 then (5 * sinceMarch + 2) div 153 + 2
         else if days date < daysTo (yearOf date, 1, 1) then 0
         else 1
      end

    fun sinceSunday date = (days date + 4) mod 7
    fun padded width n = StringCvt.padLeft #"0" width (Int.toString n)
  in
    fun date {year, month : month, day, hour, minute, second, offset} =
      let
        val number = getOpt (position (fn m => m = month) months, 0)
        val wholeDays = case offset of SOME t => Int.quot (seconds t, 86400) | NONE => 0
      in
        Reading
          (secondsTo (daysTo (year, number, day) + wholeDays, hour, minute, second),
           Option.map (fn t => Time.- (t, timeAt (86400 * wholeDays))) offset,
           NONE)
      end

    fun year date = yearOf date
    fun month date = List.nth (months, monthOf date)
    fun day date = days date - daysTo (yearOf date, monthOf date, 0)
    fun hour date = clock date div 3600 mod 24
    fun minute date = clock date div 60 mod 60
    fun second date = clock date mod 60
    fun weekDay date = List.nth (weekdays, sinceSunday date)
    fun yearDay date = days date - daysTo (yearOf date, 0, 1)
    fun offset (Reading (_, zone, _)) = zone
    fun isDst (Reading (_, _, origin)) = Option.map #2 origin

    fun compare (a, b) = Int.compare (clock a, clock b)

    fun fromTimeUniv time = Reading (seconds time, SOME Time.zeroTime, NONE)

    fun fromTimeLocal time =
      Reading
        (seconds time + TimeZone'.secondsEast time, NONE,
         SOME (seconds time, TimeZone'.isSummer time))

    fun localOffset () = timeAt (~ (TimeZone'.secondsEast (Time.now ())))

    fun toTime (Reading (count, SOME west, _)) = Time.+ (timeAt count, west)
      | toTime (Reading (_, NONE, SOME (origin, _))) = timeAt origin
      | toTime (Reading (count, NONE, NONE)) =
          let fun using guess = timeAt (count - TimeZone'.secondsEast guess)
          in using (using (timeAt count)) end

    local
      fun week (date, sinceStart) = padded 2 ((yearDay date + 7 - sinceStart) div 7)
      fun weekdayName date = List.nth (weekdayNames, sinceSunday date)
      fun monthName date = List.nth (monthNames, monthOf date)
      fun joined separator parts = String.concatWith separator (map (padded 2) parts)
      fun timeOfDay date = joined ":" [hour date, minute date, second date]

      fun whole (date, pad) =
        String.concatWith " "
          [short (weekdayName date), short (monthName date),
           StringCvt.padLeft pad 2 (Int.toString (day date)), timeOfDay date,
           Int.toString (year date)]

      fun field (date, letter) =
        case letter of
          #"a" => short (weekdayName date)
        | #"A" => weekdayName date
        | #"b" => short (monthName date)
        | #"B" => monthName date
        | #"c" => whole (date, #" ")
        | #"d" => padded 2 (day date)
        | #"H" => padded 2 (hour date)
        | #"I" => padded 2 ((hour date + 11) mod 12 + 1)
        | #"j" => padded 3 (yearDay date + 1)
        | #"m" => padded 2 (monthOf date + 1)
        | #"M" => padded 2 (minute date)
        | #"p" => if hour date < 12 then "AM" else "PM"
        | #"S" => padded 2 (second date)
        | #"U" => week (date, sinceSunday date)
        | #"w" => Int.toString (sinceSunday date)
        | #"W" => week (date, (sinceSunday date + 6) mod 7)
        | #"x" => joined "/" [monthOf date + 1, day date, year date mod 100]
        | #"X" => timeOfDay date
        | #"y" => padded 2 (year date mod 100)
        | #"Y" => Int.toString (year date)
        | #"Z" => if offset date = SOME Time.zeroTime then "UTC" else ""
        | other => str other

      fun fill (_, []) = ""
        | fill (_, [c]) = str c
        | fill (date, c :: (rest as letter :: after)) =
            if c = #"%" then field (date, letter) ^ fill (date, after)
            else str c ^ fill (date, rest)
    in
      fun fmt format date = fill (date, explode format)
      fun toString date = whole (date, #"0")
    end

    local
      (* In a shape, "a" stands for a letter, "0" for a digit and "_" for a digit or a space. *)
      fun fits (#"a", c) = Char.isAlpha c
        | fits (#"0", c) = Char.isDigit c
        | fits (#"_", c) = Char.isDigit c orelse c = #" "
        | fits (other, c) = c = other

      fun read (_, [], found, stream) = SOME (implode (rev found), stream)
        | read (getc, wanted :: shape, found, stream) =
            case getc stream of
              SOME (c, rest) => if fits (wanted, c) then read (getc, shape, c :: found, rest) else NONE
            | NONE => NONE

      fun parse text =
        let
          fun number (start, count) = getOpt (Int.fromString (substring (text, start, count)), 0)
          fun named (start, names) = position (fn n => short n = substring (text, start, 3)) names
        in
          case (named (0, weekdayNames), named (4, monthNames)) of
            (SOME _, SOME month) =>
              let val count = daysTo (number (20, 4), month, number (8, 2))
              in SOME (Reading
                   (secondsTo (count, number (11, 2), number (14, 2), number (17, 2)), NONE, NONE))
              end
          | _ => NONE
        end
    in
      fun scan getc stream : (date * 'a) option =
        case read (getc, explode "aaa aaa _0 00:00:00 0000", [], StringCvt.skipWS getc stream) of
          SOME (text, rest) => Option.map (fn date => (date, rest)) (parse text)
        | NONE => NONE

      fun fromString text = StringCvt.scanString scan text
    end
  end
  end
end
