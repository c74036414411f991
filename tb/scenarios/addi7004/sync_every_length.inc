# Every shape of sequence on lines of 2 to 9 pixels. None outlasts the last line's slot by more than 8.
repeat $control from 0 to 1
  repeat $words from 0 to 7
    write NUM_SYNC_WORD $words CTRL_WORD_EN $control
    repeat $length from 2 to 9
      lines 3 length $length
      wait 22
      expect in_sequence 0
    end
  end
end
