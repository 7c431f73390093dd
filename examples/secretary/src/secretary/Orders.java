package secretary;

/** Understands "today", "book 14:30 Dentist" and "call Ada". */
class Orders {
  private final Diary diary;
  private final Switchboard switchboard;

  Orders(Diary diary, Switchboard switchboard) {
    this.diary = diary;
    this.switchboard = switchboard;
  }

  synchronized String answer(String text) {
    String order = text.trim();
    try {
      if (order.equals("today")) return diary.today();
      if (order.startsWith("call ")) return switchboard.call(order.substring(5));
      if (order.startsWith("book ")) {
        int hour = Integer.parseInt(order.substring(5, 7));
        int minute = Integer.parseInt(order.substring(8, 10));
        diary.book(hour, minute, order.substring(11));
        return "Booked";
      }
      return "Pardon?";
    } catch (Exception failure) {
      return "Sorry: " + failure.getMessage();
    }
  }
}
